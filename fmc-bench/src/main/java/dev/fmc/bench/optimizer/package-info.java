/** How the optimiser's time grows with a script. Its time on terms is one of the operations in the growth package. */
@NullMarked
package dev.fmc.bench.optimizer;

import org.jspecify.annotations.NullMarked;
