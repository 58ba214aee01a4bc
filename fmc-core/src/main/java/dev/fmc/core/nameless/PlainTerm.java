package dev.fmc.core.nameless;

/** A term that is just its node. */
final class PlainTerm extends ScopedTerm {
    private final Node node;

    PlainTerm(Node node) {
        this.node = node;
    }

    @Override
    Node node() {
        return node;
    }
}
