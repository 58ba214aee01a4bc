/** β-, η- and δ-reduction, one step at a time or to normal form. Start from {@link dev.fmc.reduction.Reducer}. */
package dev.fmc.reduction;
