/** String diagrams of typed terms, as SVG. See {@link dev.fmc.ccc.diagram.StringDiagram}. */
package dev.fmc.ccc.diagram;
