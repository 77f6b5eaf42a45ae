package org.holobound.spark.store;

/** Where a row is stored: a result file's name, and the row's index there. */
public record Address(String file, int index) implements Comparable<Address> {
  @Override
  public int compareTo(Address other) {
    int byFile = file.compareTo(other.file);
    return byFile != 0 ? byFile : Integer.compare(index, other.index);
  }
}
