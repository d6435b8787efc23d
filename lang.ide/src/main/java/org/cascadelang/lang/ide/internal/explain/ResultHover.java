package org.cascadelang.lang.ide.internal.explain;

import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.lang.frontend.evaluation.SourceMap;
import org.cascadelang.lang.ide.frontend.DocumentStatus;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.cascadelang.lang.ide.frontend.Hover;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ide.internal.text.Spans;
import org.cascadelang.lang.ide.internal.tree.NameOccurrence;

/**
 * A hover that shows what the solver found.
 *
 * @param span the name under the cursor
 * @param subsystems those that it names; none for the header
 */
public record ResultHover(Span span, List<String> subsystems) {
    /** Finds the header or a subsystem's declaration at an offset. That is quick, since it needs no syntax tree. */
    public static Optional<ResultHover> onDeclaration(SourceMap map, int offset) {
        if (map.header().length() > 0 && map.header().touches(offset)) {
            return Optional.of(new ResultHover(Spans.of(map.header()), List.of()));
        }
        return map.declarations().stream()
                .filter(declaration ->
                        declaration.whole().through(declaration.name()).touches(offset))
                .findFirst()
                .map(declaration -> new ResultHover(Spans.of(declaration.name()), declaration.instances()));
    }

    /** Finds what a use names: one subsystem, or with an index that is not a plain number, all of that name. */
    public static Optional<ResultHover> onUse(Network network, NameOccurrence mention) {
        List<String> all = network.nodes().stream().map(Node::name).toList();
        String exact = mention.withIndex();
        List<String> named =
                all.stream().filter(name -> name.replace(" ", "").equals(exact)).toList();
        List<String> meant = named.isEmpty()
                ? all.stream()
                        .filter(name -> name.startsWith(mention.name() + "["))
                        .toList()
                : named;
        return mention.kind() == ElementKind.SUBSYSTEM && !meant.isEmpty()
                ? Optional.of(new ResultHover(Spans.of(mention.place()), meant))
                : Optional.empty();
    }

    /** Returns the hover for a settled outcome. */
    public Hover of(CheckedVersion outcome) {
        DocumentStatus status = outcome.status();
        return outcome.result()
                .map(ResultHoverContent::new)
                .map(pages -> subsystems.isEmpty() ? pages.network(status) : pages.subsystems(subsystems))
                .orElseGet(() -> new HoverBuilder().title(status.label()).paragraph(status.detail()))
                .about(span);
    }
}
