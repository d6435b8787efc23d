/** Texts, tokens, places and the problems found at them. It carries no promise: any release may change it. */
package org.cascadelang.lang.frontend.source;
