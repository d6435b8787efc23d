package org.cascadelang.lang.internal.xtext;

import org.cascadelang.lang.internal.syntax.SyntaxTree;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.conversion.impl.AbstractNullSafeConverter;
import org.eclipse.xtext.nodemodel.INode;

/** Strings have no escapes, and names no escape mark. */
public class CascadeValueConverters extends AbstractDeclarativeValueConverterService {
    @ValueConverter(rule = "STRING")
    public IValueConverter<String> string() {
        return new AbstractNullSafeConverter<>() {
            @Override
            protected String internalToValue(String text, INode node) {
                return text.substring(1, text.length() - 1);
            }

            @Override
            protected String internalToString(String value) {
                return '"' + value + '"';
            }
        };
    }

    @ValueConverter(rule = "ID")
    public IValueConverter<String> name() {
        return new AbstractNullSafeConverter<>() {
            @Override
            protected String internalToValue(String text, INode node) {
                return SyntaxTree.normalName(text);
            }

            @Override
            protected String internalToString(String value) {
                return value;
            }
        };
    }
}
