/** Scripts as data and as text: definitions, declared locations and the prelude. */
package dev.fmc.core.script;
