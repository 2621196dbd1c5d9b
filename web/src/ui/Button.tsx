import type { ComponentProps, ReactNode } from 'react';

/** `unstyled` is for a row, a chip or a face that gets its whole look from `className`. */
export type ButtonVariant = 'default' | 'primary' | 'soft' | 'quiet' | 'icon' | 'unstyled';

export interface ButtonProps extends ComponentProps<'button'> {
  variant?: ButtonVariant;
  size?: 'large';
  /** It deletes or discards something. */
  isDestructive?: boolean;
}

const VARIANT_CLASSES: Record<ButtonVariant, string[]> = {
  default: ['button'],
  primary: ['button', 'primary'],
  soft: ['button', 'soft'],
  quiet: ['button', 'quiet'],
  icon: ['button', 'icon'],
  unstyled: [],
};

/** Unlike a bare button, it submits a form only with `type="submit"`. */
export function Button({
  variant = 'default',
  size,
  isDestructive,
  className,
  ...native
}: ButtonProps): ReactNode {
  const classes = [...VARIANT_CLASSES[variant], size, isDestructive && 'danger', className];
  return <button type="button" className={classes.filter(Boolean).join(' ')} {...native} />;
}
