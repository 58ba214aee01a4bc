/**
 * States of the machine in which entries are known only as JVM locals. Translation steps through such states, and a run
 * that leaves compiled code fills one in.
 */
package dev.fmc.compiler.symbolic;
