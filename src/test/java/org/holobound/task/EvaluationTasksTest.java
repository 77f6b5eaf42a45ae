package org.holobound.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.holobound.Holobound;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluationTasksTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'task':'evaluate','ode':'Dz-1','initial':[1],'path':[0,1] | certified | 2.718281828459045",
        "'task':'evaluate','recurrence':'(n+1)*a(n)=(4*n-2)*a(n-1)','initial':[1],'path':[0,'1/4'] | certified | 're':'2'",
        "'task':'evaluate','ode':'Dz-1','initial':['1 +/- 1e-5'],'path':[0,1] | certified | fewer than 15 digits",
        "'task':'evaluate','ode':'Dz-1','initial':['pi',2],'path':[0,1] | invalid | z^1 contradicts",
        "'task':'evaluate','ode':'Dz^2-1','initial':['pi'],'path':[0,1] | invalid | z^1 is needed",
        "'task':'evaluate','ode':'Dz-1','coordinates':[1],'path':['pi','pi'] | certified | 're':'1'",
        "'task':'evaluate','ode':'Dz-1','initial':[1],'path':[1,2] | invalid | must start at 0",
        "'task':'evaluate','ode':'Dz-1','initial':[1],'path':[] | invalid | path",
        "'task':'evaluate','ode':'Dz-1','initial':[1],'path':[0,'log(0)'] | invalid | item 2",
        "'task':'evaluate','ode':'Dz-1','initial':[1],'path':[0,'1 +/- -1'] | invalid | expected a ball",
        "'task':'evaluate','ode':'Dz-1','initial':[1],'path':[0,'root(z^2-2,0)'] | invalid | twice as near",
        "'task':'evaluate','ode':'Dz-1','coordinates':[1,2],'path':[0,1] | invalid | 1 are needed",
        "'task':'evaluate','recurrence':'a(n)=n*a(n-1)','initial':[1],'path':[0,1] | unsupported | irregular",
        "'task':'tail','ode':'Dz-1','initial':[1],'at':1,'accuracy':'1e-10' | certified | 'truncation':14",
        "'task':'tail','ode':'Dz-1','initial':[1],'at':0,'truncation':1 | certified | 'bound':'0'",
        "'task':'tail','ode':'Dz-1','initial':[1],'at':1 | invalid | exactly one",
        "'task':'basis','ode':'z*Dz^2+Dz+z' | certified | 'monomial':'log(t)'",
        "'task':'monodromy','ode':'(z^2-2)*Dz-z','around':1.414 | invalid | nearest is root(z^2-2, 1.414",
        "'task':'boundary','ode':'Dz^2','path':[0,2],'left':[1],'right':[null,3] | certified | 're':'7'"
      })
  void rowsHaveTheirStatusAndContent(String keys, String status, String content) {
    List<String> rows = Holobound.withDefaults().run("{" + keys.replace('\'', '"') + "}");
    assertThat(rows)
        .singleElement()
        .asString()
        .contains("\"status\":\"" + status + "\"")
        .contains(content.replace('\'', '"'));
  }

  @Test
  void theFacadeGivesMatrices() {
    String arctan = "(1+z^2)*Dz^2 + 2*z*Dz";
    Holobound holobound = Holobound.withDefaults();
    assertThat(holobound.monodromy(arctan, "0", "i").value().get(0).get(1).toString())
        .contains("3.14159265358979");
    assertThat(holobound.transition(arctan, "0", "1").value().get(0).get(1).toString())
        .contains("0.785398163397448");
  }
}
