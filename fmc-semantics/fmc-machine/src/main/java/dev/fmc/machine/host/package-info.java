/** A run's calls of the host: streams, operators, and the budget that both machines pay. */
package dev.fmc.machine.host;
