/** Big terms and runaways, as a host that does not trust them would meet them. */
@NullMarked
package dev.fmc.bench.stress;

import org.jspecify.annotations.NullMarked;
