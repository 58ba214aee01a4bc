/** The elements of Gandy's domains: how terms give them, and how they are applied, sampled and compared. */
package dev.fmc.measure.domain;
