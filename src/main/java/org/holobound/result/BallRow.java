package org.holobound.result;

/** The closed disc with this decimal centre and radius. */
public record BallRow(String re, String im, String rad) {}
