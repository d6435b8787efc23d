package org.cascadelang.lang.internal.deploy;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.cascadelang.core.Design;
import org.cascadelang.core.Feedback;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Handoff;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Strategy;

/** The file that one owner gives to the next. */
public final class HandoffFile {
    private HandoffFile() {}

    /** Returns the file's text. */
    public static String text(Handoff handoff) {
        return StoredFileKind.HANDOFF.write(format(handoff), file -> file.putAll(members(handoff)));
    }

    /** Reads the file's text. */
    public static Handoff parse(String text) throws DeployFileException {
        return StoredFileKind.HANDOFF.read(text, HandoffFile::handoff);
    }

    /** Returns the oldest format that holds it. */
    static int format(Handoff handoff) {
        return handoff.m().rows() > handoff.states() ? 2 : 1;
    }

    static Map<String, Object> members(Handoff handoff) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("fingerprint", handoff.fingerprint());
        json.put("design", json(handoff.design()));
        json.put("name", handoff.name());
        json.put("signals", JsonValues.json(handoff.signals()));
        handoff.maxGain().ifPresent(bound -> json.put("maxGain", bound));
        JsonValues.putControllerStates(json, handoff.m(), handoff.states());
        json.put("x0", handoff.x0());
        json.put("M", handoff.m());
        json.put("QBv", handoff.qBv());
        json.put("QBu", handoff.qBu());
        return json;
    }

    static Handoff handoff(JsonField field) {
        Matrix m = field.get("M").symmetricMatrix();
        Handoff handoff = new Handoff(
                field.get("name").text(),
                field.get("fingerprint").text(),
                design(field.get("design")),
                JsonValues.signals(field.get("signals")),
                JsonValues.operatingPoint(field, m),
                m,
                field.get("QBv").matrix(),
                field.get("QBu").matrix(),
                field.find("maxGain").map(HandoffFile::bound).orElse(OptionalDouble.empty()));
        JsonValues.requireCount("states", handoff.signals().states(), handoff.states());
        JsonValues.requireCount("inputs", handoff.signals().inputs(), handoff.inputs());
        JsonValues.requireCount("controls", handoff.signals().controls(), handoff.controls());
        // A label of another length is no hash, and came from a program. Its owner still compares what the reply
        // repeats.
        String due = handoff.fingerprinted().fingerprint();
        if (handoff.fingerprint().length() == due.length()
                && !handoff.fingerprint().equals(due)) {
            throw field.flaw("does not match its fingerprint, so it has been edited");
        }
        return handoff;
    }

    private static OptionalDouble bound(JsonField field) {
        if (field.number() < 0) {
            throw field.flaw("is negative");
        }
        return OptionalDouble.of(field.number());
    }

    private static Map<String, Object> json(Design design) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("goal", design.goal().keyword());
        json.put("decay", design.decay());
        json.put("feedback", design.feedback().keyword());
        json.put("strategy", design.strategy().keyword());
        json.put("inputIndex", design.inputIndex());
        json.put("outputIndex", design.outputIndex());
        design.maxGain().ifPresent(value -> json.put("maxGain", value));
        design.period().ifPresent(value -> json.put("period", value));
        design.gamma().ifPresent(value -> json.put("gamma", value));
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
