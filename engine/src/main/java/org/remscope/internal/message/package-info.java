/**
 * What REMscope tells the user, as values that each door words for itself. It uses nothing else.
 */
package org.remscope.internal.message;
