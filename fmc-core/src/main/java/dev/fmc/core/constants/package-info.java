/** What the engines know of constants: their kinds, the standard operators' rules, and what applying one costs. */
package dev.fmc.core.constants;
