/** The tables of slots, settings, functions and kinds of signals. It carries no promise: any release may change it. */
package org.cascadelang.lang.frontend.vocabulary;
