/**
 * Random decisions that are recorded, made simpler and replayed: the one shrinker of witnesses and of the laws'
 * samples.
 */
package dev.fmc.dsl.choices;
