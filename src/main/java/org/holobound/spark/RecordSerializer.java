package org.holobound.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Kryo for a record, whose fields Spark's Kryo cannot set: its components in order. Lists and maps
 * go as their items, whatever their classes.
 */
final class RecordSerializer<T extends Record> extends Serializer<T> {
  private final Method[] accessors;
  private final Constructor<T> constructor;

  RecordSerializer(Class<T> type) {
    accessors =
        Arrays.stream(type.getRecordComponents())
            .map(RecordComponent::getAccessor)
            .toArray(Method[]::new);
    try {
      constructor =
          type.getDeclaredConstructor(
              Arrays.stream(accessors).map(Method::getReturnType).toArray(Class<?>[]::new));
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException("a record has a canonical constructor", e);
    }
    constructor.setAccessible(true);
    AccessibleObject.setAccessible(accessors, true);
  }

  @Override
  public void write(Kryo kryo, Output out, T record) {
    for (Method accessor : accessors) {
      Object value;
      try {
        value = accessor.invoke(record);
      } catch (ReflectiveOperationException e) {
        throw new KryoException(e);
      }
      if (accessor.getReturnType() == List.class) {
        out.writeVarInt(((List<?>) value).size(), true);
        ((List<?>) value).forEach(item -> kryo.writeClassAndObject(out, item));
      } else if (accessor.getReturnType() == Map.class) {
        out.writeVarInt(((Map<?, ?>) value).size(), true);
        for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
          kryo.writeClassAndObject(out, entry.getKey());
          kryo.writeClassAndObject(out, entry.getValue());
        }
      } else {
        kryo.writeClassAndObject(out, value);
      }
    }
  }

  @Override
  public T read(Kryo kryo, Input in, Class<T> type) {
    Object[] values = new Object[accessors.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = component(kryo, in, accessors[i].getReturnType());
    }
    try {
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new KryoException(e);
    }
  }

  private static Object component(Kryo kryo, Input in, Class<?> type) {
    if (type == List.class) {
      List<Object> items = new ArrayList<>();
      for (int left = in.readVarInt(true); left > 0; left--) {
        items.add(kryo.readClassAndObject(in));
      }
      return items;
    } else if (type == Map.class) {
      Map<Object, Object> map = new LinkedHashMap<>();
      for (int left = in.readVarInt(true); left > 0; left--) {
        map.put(kryo.readClassAndObject(in), kryo.readClassAndObject(in));
      }
      return map;
    }
    return kryo.readClassAndObject(in);
  }
}
