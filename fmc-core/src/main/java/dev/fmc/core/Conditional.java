package dev.fmc.core;

/** The one polymorphic constant. */
public enum Conditional implements Constant {
    /** {@code if : B τ τ > τ}. The term {@code [else].[then].[true].if} leaves {@code then}, not yet run. */
    IF;

    /** The type of {@code if} when its branches have this type. */
    public Arrow typeAt(Type branch) {
        return Arrow.empty().pops(Type.B, branch, branch).pushes(branch);
    }

    @Override
    public String toString() {
        return "if";
    }
}
