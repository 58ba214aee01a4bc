package dev.fmc.optimizer.planning;

import dev.fmc.core.Arrow;
import dev.fmc.core.Type;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.script.Definition;
import dev.fmc.types.Derivation;
import dev.fmc.types.traversal.TypedClosure;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A definition of the source, with its place in the graph of references. */
public final class Original {
    private static final Pattern INSTANCE_NUMBER = Pattern.compile("_[0-9]+$");

    private final Definition definition;
    private final Type type;
    private final Derivation derivation;

    /** One for each reference in the body. */
    final List<Original> referred = new ArrayList<>();

    int references;
    boolean kept;
    /** Every cycle of references has such a definition, which is never inlined. */
    boolean breaksLoop;
    /** A definition that reaches this one and that this one reaches, if the walk came upon one. */
    @Nullable
    Original cycle;

    Original(Definition definition, Type type, Derivation derivation) {
        this.definition = definition;
        this.type = type;
        this.derivation = derivation;
    }

    public Definition definition() {
        return definition;
    }

    /** The name, without the number that tells the instances of a generic apart. */
    public String writtenName() {
        return INSTANCE_NUMBER.matcher(definition.name()).replaceFirst("");
    }

    public Node body() {
        return definition.body();
    }

    /** Whether it is a function, rather than a name for a literal. */
    public boolean isFunction() {
        return type instanceof Arrow;
    }

    /** The type of a function. */
    public Arrow type() {
        return (Arrow) type;
    }

    public <V> TypedClosure<V> code() {
        return TypedClosure.of(derivation, body(), type);
    }

    public List<Original> referred() {
        return referred;
    }
}
