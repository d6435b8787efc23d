package org.cascadelang.lang.ide.internal.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.cascadelang.lang.ide.frontend.Proposal;
import org.cascadelang.lang.ide.frontend.Span;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionItemLabelDetails;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Turns proposals into completion items. */
final class CompletionItems {
    private static final Pattern SNIPPET_SYNTAX = Pattern.compile("[\\\\$}]");

    private CompletionItems() {}

    static List<CompletionItem> of(List<Proposal> proposals, Positions positions, ClientFeatures client) {
        List<CompletionItem> items = new ArrayList<>();
        for (Proposal proposal : proposals) {
            CompletionItem item = new CompletionItem(proposal.label());
            item.setKind(client.knows(icon(proposal.kind())) ? icon(proposal.kind()) : CompletionItemKind.Value);
            item.setDetail(proposal.detail());
            if (client.labelDetails()) {
                CompletionItemLabelDetails beside = new CompletionItemLabelDetails();
                beside.setDescription(proposal.detail());
                item.setLabelDetails(beside);
            }
            if (!proposal.documentation().isEmpty()) {
                item.setDocumentation(proposal.documentation());
            }
            item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
            boolean asSnippet = client.snippets() && !proposal.fields().isEmpty();
            item.setInsertTextFormat(asSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
            String text = asSnippet ? snippet(proposal) : proposal.text();
            item.setTextEdit(Either.forLeft(new TextEdit(positions.range(proposal.replaced()), text)));
            items.add(item);
        }
        return items;
    }

    private static String snippet(Proposal proposal) {
        String text = proposal.text();
        List<Span> fields = proposal.fields();
        StringBuilder snippet = new StringBuilder();
        int done = 0;
        for (int i = 0; i < fields.size(); i++) {
            Span field = fields.get(i);
            snippet.append(escaped(text.substring(done, field.offset())));
            boolean isExit = field.length() == 0 && i == fields.size() - 1;
            String content = escaped(text.substring(field.offset(), field.end()));
            snippet.append(isExit ? "${0}" : "${" + (i + 1) + ":" + content + "}");
            done = field.end();
        }
        return snippet.append(escaped(text.substring(done))).toString();
    }

    private static String escaped(String text) {
        return SNIPPET_SYNTAX.matcher(text).replaceAll("\\\\$0");
    }

    private static CompletionItemKind icon(ElementKind kind) {
        return switch (kind) {
            case KEYWORD -> CompletionItemKind.Keyword;
            case SUBSYSTEM -> CompletionItemKind.Struct;
            case MODEL -> CompletionItemKind.Class;
            case PARAM -> CompletionItemKind.Variable;
            case SIGNAL -> CompletionItemKind.Field;
            case SLOT, SETTING -> CompletionItemKind.Property;
            case CONSTANT -> CompletionItemKind.EnumMember;
            case FUNCTION -> CompletionItemKind.Function;
            case FILE -> CompletionItemKind.File;
            default -> CompletionItemKind.Snippet;
        };
    }
}
