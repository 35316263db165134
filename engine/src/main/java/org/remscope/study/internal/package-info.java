/** What a batch is told besides its settings. It uses settings. */
package org.remscope.study.internal;
