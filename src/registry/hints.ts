const OF_EVERY_WIDGET = /^(classes|create|instance|widget)$/;

/**
 * A plugin's `hint` for those who come from jQuery UI. `renamed` leads from its names to our
 * options and events. `dropInOnly` matches the rest, if the drop-in has this widget.
 */
export const jQueryUIHints =
  (renamed: Record<string, string>, dropInOnly?: RegExp) =>
  (name: string): string | undefined => {
    const ours: unknown = ({ destroy: 'deinit', ...renamed } as typeof renamed)[name];
    if (typeof ours === 'string') return `use "${ours}"`;
    if (dropInOnly && (dropInOnly.test(name) || OF_EVERY_WIDGET.test(name)))
      return 'the jQuery UI drop-in, compat/jquery-ui, has it';
  };
