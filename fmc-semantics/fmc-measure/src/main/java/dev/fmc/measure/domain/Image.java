package dev.fmc.measure.domain;

import dev.fmc.measure.cost.Cost;
import java.util.List;

/** The value of an element on some inputs: a cost, and outputs in the order of their memory type's entries. */
public record Image(Cost cost, List<Element> outputs) {}
