/** The natural numbers of the measure, in a form that is cheap to double again and again. */
package dev.fmc.measure.cost;
