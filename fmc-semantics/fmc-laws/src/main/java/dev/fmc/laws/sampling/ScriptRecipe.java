package dev.fmc.laws.sampling;

import dev.fmc.core.Arrow;
import dev.fmc.core.Signature;
import dev.fmc.dsl.Script;
import dev.fmc.dsl.choices.Choices;
import dev.fmc.laws.drafts.SamplePalette;
import dev.fmc.laws.drafts.ScriptDraft;
import dev.fmc.laws.programs.RandomScripts;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.ShrinkingDistance;

/**
 * Draws scripts, and shrinks them first by their choices and then by edits. The checker sifts the edits, so a script
 * that it wrongly rejects shrinks by its choices alone.
 *
 * @param wanted holds of every script that is drawn
 */
record ScriptRecipe(SamplePalette palette, Signature signature, Predicate<ScriptDraft> wanted)
        implements Sampler.Recipe<ScriptDraft> {
    @Override
    public Optional<ScriptDraft> draw(Choices choices) {
        return Optional.of(RandomScripts.draw(palette, signature, choices)).filter(wanted);
    }

    @Override
    public ShrinkingDistance distance(ScriptDraft draft) {
        return draft.distance(palette);
    }

    @Override
    public Stream<ScriptDraft> edits(ScriptDraft draft) {
        return draft.edits(palette);
    }

    @Override
    public boolean accepts(ScriptDraft edited) {
        Script script = edited.script();
        return script.body("main").isDefined() && script.check().exists(typed -> typed.type() instanceof Arrow);
    }
}
