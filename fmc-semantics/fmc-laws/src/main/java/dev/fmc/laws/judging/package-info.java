/** What the laws judge one sample with: engines within limits, inputs, and ways to compare results. */
package dev.fmc.laws.judging;
