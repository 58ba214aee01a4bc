/** Normal forms and conversion by lazy evaluation, with environments in place of substitution. */
package dev.fmc.reduction.normalizer;
