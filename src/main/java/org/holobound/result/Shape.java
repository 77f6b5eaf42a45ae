package org.holobound.result;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The type of a column, from which its JSON and Parquet forms follow. */
public sealed interface Shape {
  /** A String, Integer, Long, Double or Boolean. */
  enum Scalar implements Shape {
    TEXT,
    INT,
    LONG,
    DOUBLE,
    BOOLEAN
  }

  /** A {@code List} without nulls. */
  record ListOf(Shape element) implements Shape {}

  /** A {@code Map} from text to text. */
  record TextMap() implements Shape {}

  /** A Java record, whose components are the members. */
  record Struct(Constructor<?> constructor, List<Member> members) implements Shape {
    /** Builds the record from its members' values, in order. */
    public Object create(@Nullable Object[] values) {
      try {
        return constructor.newInstance(values);
      } catch (ReflectiveOperationException e) {
        throw new IllegalArgumentException("cannot build " + constructor.getName(), e);
      }
    }
  }

  /** A member of a struct; its name is the component's, in snake case. */
  record Member(String name, Shape shape, Method accessor) {
    public @Nullable Object get(Object struct) {
      try {
        return accessor.invoke(struct);
      } catch (ReflectiveOperationException e) {
        throw new IllegalArgumentException("cannot read " + accessor, e);
      }
    }

    /** Whether the component is marked {@code @Nullable}. */
    public boolean isOptional() {
      return accessor.getAnnotatedReturnType().isAnnotationPresent(Nullable.class);
    }
  }

  /** The shape of a scalar type, a record, or a list of these. */
  static Shape of(Type type) {
    if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
      return new ListOf(of(list.getActualTypeArguments()[0]));
    } else if (type instanceof Class<?> struct && struct.isRecord()) {
      return struct(struct);
    }
    return switch (type.getTypeName()) {
      case "java.lang.String" -> Scalar.TEXT;
      case "int", "java.lang.Integer" -> Scalar.INT;
      case "long", "java.lang.Long" -> Scalar.LONG;
      case "double", "java.lang.Double" -> Scalar.DOUBLE;
      case "boolean", "java.lang.Boolean" -> Scalar.BOOLEAN;
      case "java.util.Map" -> new TextMap();
      default -> throw new IllegalArgumentException("no column can hold " + type);
    };
  }

  private static Struct struct(Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    List<Member> members = new ArrayList<>();
    Class<?>[] types = new Class<?>[components.length];
    for (RecordComponent component : components) {
      types[members.size()] = component.getType();
      members.add(
          new Member(
              snakeCase(component.getName()),
              of(component.getGenericType()),
              component.getAccessor()));
    }
    try {
      return new Struct(type.getConstructor(types), List.copyOf(members));
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(type + " is not public", e);
    }
  }

  private static String snakeCase(String name) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      text.append(Character.isUpperCase(name.charAt(i)) ? "_" : "").append(name.charAt(i));
    }
    return text.toString().toLowerCase(Locale.ROOT);
  }
}
