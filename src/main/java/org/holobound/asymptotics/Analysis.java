package org.holobound.asymptotics;

import java.util.List;

/** What a method finds at one working precision. */
record Analysis(Draft draft, Contour contour, List<String> assumptions) {}
