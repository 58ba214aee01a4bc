/** How a string diagram is made: a derivation becomes circuits, which are laid out and then painted as SVG. */
package dev.fmc.ccc.drawing;
