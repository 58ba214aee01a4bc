/** Types that are read once, however large they are and however often they are used. */
package dev.fmc.types.sharing;
