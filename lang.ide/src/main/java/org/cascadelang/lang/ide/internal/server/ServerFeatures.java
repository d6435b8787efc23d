package org.cascadelang.lang.ide.internal.server;

import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** What the server offers. */
final class ServerFeatures {
    /** Xtext's server has methods for more, which would answer from its own empty index. */
    static final Set<String> REQUESTS = Set.of(
            "textDocument/codeAction",
            "textDocument/completion",
            "textDocument/definition",
            "textDocument/documentHighlight",
            "textDocument/documentSymbol",
            "textDocument/foldingRange",
            "textDocument/formatting",
            "textDocument/hover",
            "textDocument/inlayHint",
            "textDocument/prepareRename",
            "textDocument/references",
            "textDocument/rename",
            "textDocument/semanticTokens/full",
            "workspace/executeCommand");

    static final Set<String> NOTIFICATIONS = Set.of(
            "initialized",
            "textDocument/didOpen",
            "textDocument/didChange",
            "textDocument/didClose",
            "workspace/didChangeWatchedFiles",
            "workspace/didChangeWorkspaceFolders",
            CascadeLanguageServer.UNSAVED_DATA,
            CascadeLanguageServer.VIEW_EVENT);

    private ServerFeatures() {}

    static ServerCapabilities offeredTo(ClientFeatures client) {
        ServerCapabilities offered = new ServerCapabilities();
        offered.setTextDocumentSync(TextDocumentSyncKind.Incremental);
        offered.setHoverProvider(true);
        offered.setInlayHintProvider(true);
        offered.setCompletionProvider(new CompletionOptions(false, List.of(".", "\"")));
        if (client.codeActionLiterals()) {
            offered.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        } else {
            offered.setCodeActionProvider(client.appliesEdits());
        }
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setDocumentHighlightProvider(true);
        offered.setRenameProvider(
                client.prepareRename() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        offered.setDocumentSymbolProvider(true);
        offered.setFoldingRangeProvider(true);
        offered.setDocumentFormattingProvider(true);
        offered.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(SemanticTokenEncoder.LEGEND, true));
        offered.setExecuteCommandProvider(new ExecuteCommandOptions(ServerCommands.NAMES));
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        offered.setWorkspace(new WorkspaceServerCapabilities(folders));
        return offered;
    }
}
