import { ActionIcon, Loader, Button as MantineButton } from '@mantine/core';
import { forwardRef } from 'react';
import type { ButtonProps, IconButtonProps } from './props';

export const Button = forwardRef<HTMLButtonElement, ButtonProps>(function Button({ isPrimary, isBusy, ...rest }, ref) {
  const spinner = isBusy && <Loader size="xs" color="currentColor" />;
  return <MantineButton variant={isPrimary ? 'filled' : 'default'} leftSection={spinner} {...rest} ref={ref} />;
});

export const IconButton = forwardRef<HTMLButtonElement, IconButtonProps>(function IconButton({ label, ...rest }, ref) {
  return <ActionIcon variant="subtle" color="gray" size={32} aria-label={label} {...rest} ref={ref} />;
});
