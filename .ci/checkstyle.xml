<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
  "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Faults only: layout is the formatter's job. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <module name="FileLength">
    <property name="max" value="600"/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="IllegalImport"/>
    <module name="UnusedLocalVariable"/>
    <module name="EmptyStatement"/>
    <module name="EmptyCatchBlock"/>
    <module name="NeedBraces"/>
    <module name="FallThrough"/>
    <module name="EqualsHashCode"/>
    <module name="CovariantEquals"/>
    <module name="StringLiteralEquality"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="OuterTypeFilename"/>
    <module name="OneTopLevelClass"/>
    <module name="UpperEll"/>
    <module name="MethodLength">
      <property name="max" value="150"/>
    </module>
    <module name="IllegalToken">
      <property name="tokens" value="LITERAL_ASSERT"/>
      <message key="illegal.token" value="Check a hypothesis in code: assertions are off in production."/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="format" value="new (Splittable)?Random\(\)|Math\.random\(\)"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="Seed the generator: results and tests must repeat."/>
    </module>
  </module>
</module>
