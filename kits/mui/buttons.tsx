import { Button as MuiButton, CircularProgress, IconButton as MuiIconButton } from '@mui/material';
import { forwardRef } from 'react';
import type { ButtonProps, IconButtonProps } from './props';

export const Button = forwardRef<HTMLButtonElement, ButtonProps>(function Button({ isPrimary, isBusy, ...rest }, ref) {
  const spinner = isBusy && <CircularProgress aria-hidden size={16} color="inherit" />;
  return <MuiButton variant={isPrimary ? 'contained' : 'outlined'} startIcon={spinner} {...rest} ref={ref} />;
});

export const IconButton = forwardRef<HTMLButtonElement, IconButtonProps>(function IconButton({ label, ...rest }, ref) {
  return <MuiIconButton aria-label={label} {...rest} ref={ref} />;
});
