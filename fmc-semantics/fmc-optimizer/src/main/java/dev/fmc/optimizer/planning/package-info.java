/** What is known of a program before it is evaluated, and what may be copied. */
@NullMarked
package dev.fmc.optimizer.planning;

import org.jspecify.annotations.NullMarked;
