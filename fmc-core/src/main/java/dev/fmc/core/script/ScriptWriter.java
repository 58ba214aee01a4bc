package dev.fmc.core.script;

import dev.fmc.core.Arrow;
import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Signature;
import dev.fmc.core.Type;
import dev.fmc.core.lexical.Lines;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.syntax.Notation;
import dev.fmc.core.syntax.Text;

/** Writes scripts: the declared locations, and then each definition from a line of its own. */
public final class ScriptWriter {
    private static final String INDENT = "\n  ";
    private static final int SHOWN_WHEN_CUT = 200;

    private final Text style;
    private final Budget budget;
    private final StringBuilder out = new StringBuilder();

    private ScriptWriter(Signature signature, int width, Budget budget) {
        this.style = new Text(Notation.SCRIPT, signature, width);
        this.budget = budget;
    }

    /** A body that does not fit in the width beside its name is wrapped beneath it. */
    public static String print(Definitions script, Signature signature, int width, Budget budget) {
        return new ScriptWriter(signature, width, budget).write(script);
    }

    /** The text, unwrapped; or its start, and the default limit that it exceeds. */
    public static String describe(Definitions script, Signature signature) {
        ScriptWriter writer = new ScriptWriter(signature, Integer.MAX_VALUE, Budget.uninterruptible(Limits.defaults()));
        try {
            return writer.write(script);
        } catch (Budget.Exhausted exhausted) {
            return Lines.start(writer.out, SHOWN_WHEN_CUT) + "... (cut short: "
                    + exhausted.reason().message() + " and use print)";
        }
    }

    private String write(Definitions script) {
        script.declarations().forEach(this::declaration);
        script.own().forEach(this::definition);
        return out.toString();
    }

    private void declaration(Declaration declaration) {
        startLine("location " + Notation.SCRIPT.location(declaration.location()) + " : ");
        Type entry = declaration.entry();
        if (entry == null) {
            append("?");
        } else {
            String text = style.print(entry, budget);
            append(entry instanceof Arrow && entry.size() > 1 ? "(" + text + ")*" : text + "*");
        }
    }

    private void definition(Definition definition) {
        String name = definition.name();
        Type type = definition.signature();
        String head = "def "
                + Notation.SCRIPT.variable(
                        name, style.signature().constant(name).isDefined())
                + (type == null ? "" : " : " + style.print(type, budget)) + " =";
        startLine(head);
        int width = style.width();
        Text indented = width == Integer.MAX_VALUE
                ? style
                : new Text(Notation.SCRIPT, style.signature(), Math.max(1, width - 2));
        String body = indented.print(definition.body(), budget);
        boolean fits = (long) head.length() + body.length() < width;
        append(fits ? " " + body : INDENT + body.replace("\n", INDENT));
    }

    private void startLine(String text) {
        append(out.isEmpty() ? text : "\n" + text);
    }

    private void append(String text) {
        budget.check(Limit.TEXT_LENGTH, (long) out.length() + text.length());
        out.append(text);
    }
}
