package dev.fmc.measure;

/** The value of an element on some inputs: a cost, and outputs in the order of their memory type's entries. */
final class Image {
    final Cost cost;
    final Element[] outputs;

    Image(Cost cost, Element[] outputs) {
        this.cost = cost;
        this.outputs = outputs;
    }
}
