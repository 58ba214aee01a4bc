package dev.fmc.core.syntax;

import dev.fmc.core.Limit;
import dev.fmc.core.lexical.Lines;
import dev.fmc.core.metering.Budget;

/** Text being written, under a budget. */
final class MeteredText {
    private final StringBuilder text = new StringBuilder();
    private final Budget budget;

    MeteredText(Budget budget) {
        this.budget = budget;
    }

    Budget budget() {
        return budget;
    }

    MeteredText write(String piece) {
        text.append(piece);
        budget.check(Limit.TEXT_LENGTH, text.length());
        return this;
    }

    int length() {
        return text.length();
    }

    /** At most so many characters from the start, not splitting a surrogate pair. */
    String start(int length) {
        return Lines.start(text, length);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
