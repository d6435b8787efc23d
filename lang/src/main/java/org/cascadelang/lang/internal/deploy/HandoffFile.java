package org.cascadelang.lang.internal.deploy;

import com.google.gson.JsonObject;
import java.util.OptionalDouble;
import org.cascadelang.core.Design;
import org.cascadelang.core.Feedback;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Handoff;
import org.cascadelang.core.Strategy;

/** The file that one owner gives to the next. */
public final class HandoffFile {
    private HandoffFile() {}

    /** Returns the file's text. */
    public static String text(Handoff handoff) {
        return StoredFileKind.HANDOFF.write(file -> {
            file.addProperty("fingerprint", handoff.fingerprint());
            file.add("design", json(handoff.design()));
            file.addProperty("name", handoff.name());
            file.add("signals", JsonValues.json(handoff.signals()));
            handoff.maxGain().ifPresent(bound -> file.addProperty("maxGain", bound));
            file.add("x0", JsonValues.json(handoff.x0()));
            file.add("M", JsonValues.json(handoff.m()));
            file.add("QBv", JsonValues.json(handoff.qBv()));
            file.add("QBu", JsonValues.json(handoff.qBu()));
        });
    }

    /** Reads the file's text. */
    public static Handoff parse(String text) throws DeployFileException {
        return StoredFileKind.HANDOFF.read(text, file -> {
            Handoff handoff = new Handoff(
                    file.get("name").text(),
                    file.get("fingerprint").text(),
                    design(file.get("design")),
                    JsonValues.signals(file.get("signals")),
                    file.get("x0").matrix(),
                    file.get("M").matrix(),
                    file.get("QBv").matrix(),
                    file.get("QBu").matrix(),
                    file.find("maxGain").map(HandoffFile::bound).orElse(OptionalDouble.empty()));
            JsonValues.requireCount("states", handoff.signals().states(), handoff.states());
            JsonValues.requireCount("inputs", handoff.signals().inputs(), handoff.inputs());
            JsonValues.requireCount("controls", handoff.signals().controls(), handoff.controls());
            return handoff;
        });
    }

    private static OptionalDouble bound(JsonField field) {
        if (field.number() < 0) {
            throw field.flaw("is negative");
        }
        return OptionalDouble.of(field.number());
    }

    private static JsonObject json(Design design) {
        JsonObject json = new JsonObject();
        json.addProperty("goal", design.goal().keyword());
        json.addProperty("decay", design.decay());
        json.addProperty("feedback", design.feedback().keyword());
        json.addProperty("strategy", design.strategy().keyword());
        json.addProperty("inputIndex", design.inputIndex());
        json.addProperty("outputIndex", design.outputIndex());
        design.maxGain().ifPresent(value -> json.addProperty("maxGain", value));
        design.period().ifPresent(value -> json.addProperty("period", value));
        design.gamma().ifPresent(value -> json.addProperty("gamma", value));
        return json;
    }

    private static Design design(JsonField field) {
        Design design = Design.DEFAULT
                .withGoal(field.get("goal").oneOf(Goal.values(), Goal::keyword))
                .withDecay(field.get("decay").number())
                .withFeedback(field.get("feedback").oneOf(Feedback.values(), Feedback::keyword))
                .withStrategy(field.get("strategy").oneOf(Strategy.values(), Strategy::keyword))
                .withInputIndex(field.get("inputIndex").number())
                .withOutputIndex(field.get("outputIndex").number());
        design = field.find("maxGain")
                .map(JsonField::number)
                .map(design::withMaxGain)
                .orElse(design);
        design = field.find("period")
                .map(JsonField::number)
                .map(design::withPeriod)
                .orElse(design);
        return field.find("gamma").map(JsonField::number).map(design::withGamma).orElse(design);
    }
}
