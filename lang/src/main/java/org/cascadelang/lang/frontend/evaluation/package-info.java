/** What is asked of the evaluator, and what it answers. It carries no promise: any release may change it. */
package org.cascadelang.lang.frontend.evaluation;
