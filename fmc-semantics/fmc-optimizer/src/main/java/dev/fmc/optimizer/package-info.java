/** What the optimiser says of its work. It is run by the {@code optimize} methods of typed programs and scripts. */
@NullMarked
package dev.fmc.optimizer;

import org.jspecify.annotations.NullMarked;
