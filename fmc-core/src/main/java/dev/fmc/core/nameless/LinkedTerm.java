package dev.fmc.core.nameless;

import dev.fmc.core.script.Definitions;

/** A term whose free variables name the definitions of a script. Users never hold one. */
public non-sealed class LinkedTerm extends ScopedTerm {
    private final Node node;
    private final Definitions definitions;

    public LinkedTerm(Node node, Definitions definitions) {
        this.node = node;
        this.definitions = definitions;
    }

    public Definitions definitions() {
        return definitions;
    }

    @Override
    Node node() {
        return node;
    }
}
