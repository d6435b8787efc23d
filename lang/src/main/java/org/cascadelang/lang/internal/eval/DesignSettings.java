package org.cascadelang.lang.internal.eval;

import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Design;
import org.cascadelang.core.Feedback;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Handoff;
import org.cascadelang.lang.cascade.Assignment;
import org.cascadelang.lang.cascade.Expression;
import org.cascadelang.lang.cascade.Reference;
import org.cascadelang.lang.cascade.Statement;
import org.cascadelang.lang.frontend.evaluation.SourceMap;
import org.cascadelang.lang.frontend.source.Fix;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.vocabulary.Setting;
import org.cascadelang.lang.internal.compute.BlockInterpreter;
import org.cascadelang.lang.internal.compute.Environment;
import org.cascadelang.lang.internal.compute.Operand;
import org.cascadelang.lang.internal.compute.Value;
import org.cascadelang.lang.internal.compute.ValuePrinter;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.Spelling;
import org.cascadelang.lang.internal.source.StatementException;

/** Reads the design block. */
final class DesignSettings implements BlockInterpreter.Visitor {
    private final EvaluationContext context;
    private final SourceMapBuilder map;
    private Design design = Design.DEFAULT;
    private boolean isBroken;

    DesignSettings(EvaluationContext context, SourceMapBuilder map) {
        this.context = context;
        this.map = map;
    }

    void read(org.cascadelang.lang.cascade.Design block, Environment frame) {
        Optional<Location> earlier = map.design();
        if (earlier.isPresent()) {
            throw new StatementException(DuplicateErrors.of("the design block", frame.namePlace(block), earlier.get()));
        }
        map.addDesign(frame.place(block.getBody()));
        context.walker().walk(frame.enter(block.getBody()), this);
    }

    @Override
    public void visit(Statement statement, Environment frame) {
        Assignment line = (Assignment) statement;
        Setting setting = Setting.named(line.getKey()).orElseThrow();
        Optional<SourceMap.Line> earlier = map.setting(setting);
        if (earlier.isPresent()) {
            throw new StatementException(DuplicateErrors.of(
                    setting.word(), frame.namePlace(line), earlier.get().whole()));
        }
        Expression value = line.getValue();
        map.addSetting(setting, new SourceMap.Line(frame.place(line), frame.place(value)));
        Optional<Setting.NumberRule> rule = setting.number();
        design = rule.isPresent()
                ? rule.get().effect().apply(design, number(setting, rule.get(), value, frame))
                : choice(setting, value, frame).effect().apply(design);
    }

    @Override
    public void failed(Statement statement) {
        isBroken = true;
    }

    /** A bare word is a choice if there is such a one; a string, perhaps from a param, can be one too. */
    private Setting.Choice choice(Setting setting, Expression value, Environment frame) {
        String word = frame.place(value).text();
        List<String> words =
                setting.choices().stream().map(Setting.Choice::word).toList();
        boolean isBare = words.contains(british(word)) || (value instanceof Reference name && name.getTarget() == null);
        if (!isBare && context.evaluate(value, frame).value() instanceof Value.Text text) {
            word = text.text();
        }
        int position = words.indexOf(british(word));
        if (position < 0) {
            Problem problem = ProblemCode.WRONG_VALUE.error(
                    frame.place(value), setting.word() + " cannot be " + Spelling.excerpt(word));
            throw new StatementException(Spelling.suggestOrList(problem, word, "the choices are", words));
        }
        return setting.choices().get(position);
    }

    private static String british(String word) {
        return word.equals("neighbors") ? Feedback.NEIGHBOURS.keyword() : word;
    }

    private double number(Setting setting, Setting.NumberRule rule, Expression value, Environment frame) {
        Operand operand = context.evaluate(value, frame);
        double number = operand.scalar(setting.word());
        if (!rule.allowed().test(number)) {
            throw ProblemCode.WRONG_VALUE.failure(operand.place(), setting.word() + " " + rule.complaint());
        }
        return number;
    }

    /** Returns the design. What it proves is that of a hand-off, since the two certificates must be one. */
    Design design(Optional<Handoff> upstream) {
        if (isBroken) {
            return design;
        }
        upstream.ifPresent(this::inherit);
        requirePeriod(Setting.DELAY, design.delay());
        requirePeriod(Setting.LINK_DELAY, design.linkDelay());
        Goal goal = design.goal();
        if (goal != Goal.L2_GAIN) {
            warnUnused(Setting.GAMMA, "goal = l2Gain");
        }
        if (goal == Goal.L2_GAIN || goal == Goal.STABLE) {
            warnUnused(Setting.INPUT_INDEX, "the goals strictlyPassive and passive");
            warnUnused(Setting.OUTPUT_INDEX, "the goals strictlyPassive and passive");
        }
        return design;
    }

    private void requirePeriod(Setting delay, double time) {
        if (time > 0 && design.period().isEmpty()) {
            Location line = map.setting(delay).orElseThrow().whole();
            context.report()
                    .add(ProblemCode.MISSING_SETTING.error(
                            line,
                            delay.word()
                                    + " belongs to a sampled controller, so it needs its period; add period = ..."));
        }
    }

    private void inherit(Handoff handoff) {
        Design theirs = handoff.design();
        requireSame(Setting.GOAL, design.goal().keyword(), theirs.goal().keyword(), handoff);
        requireSame(Setting.DECAY, ValuePrinter.of(design.decay()), ValuePrinter.of(theirs.decay()), handoff);
        requireSame(
                Setting.INPUT_INDEX,
                ValuePrinter.of(design.inputIndex()),
                ValuePrinter.of(theirs.inputIndex()),
                handoff);
        requireSame(
                Setting.OUTPUT_INDEX,
                ValuePrinter.of(design.outputIndex()),
                ValuePrinter.of(theirs.outputIndex()),
                handoff);
        design = design.withGoal(theirs.goal())
                .withDecay(theirs.decay())
                .withInputIndex(theirs.inputIndex())
                .withOutputIndex(theirs.outputIndex());
        if (theirs.goal() == Goal.L2_GAIN && theirs.gamma().isPresent()) {
            double gamma = theirs.gamma().getAsDouble();
            requireSame(Setting.GAMMA, ValuePrinter.of(design.gamma().orElse(gamma)), ValuePrinter.of(gamma), handoff);
            design = design.withGamma(gamma);
        }
    }

    private void requireSame(Setting setting, String ours, String theirs, Handoff handoff) {
        Optional<SourceMap.Line> line = map.setting(setting);
        if (line.isPresent() && !ours.equals(theirs)) {
            Location place = line.get().value();
            String message = "the hand-off of " + handoff.name() + " was made for " + setting.word() + " = " + theirs
                    + ", so " + ours + " cannot be proved with it; leave the line out, or ask for a new hand-off";
            context.report()
                    .add(ProblemCode.HANDOFF_CONFLICT.error(place, message).withFix(Fix.changeTo(place, theirs)));
        }
    }

    private void warnUnused(Setting setting, String use) {
        map.setting(setting)
                .ifPresent(line -> context.report()
                        .add(ProblemCode.UNUSED_SETTING.warning(
                                line.whole(),
                                setting.word() + " has no effect with goal = "
                                        + design.goal().keyword() + "; it is for " + use)));
    }
}
