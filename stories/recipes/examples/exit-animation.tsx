import { useId } from 'react'
import { AnimatePresence, motion } from 'motion/react'
import { Toggle, useToggle } from 'toggle-kit'

const CLOSED = { height: 0, opacity: 0 }
const OPEN = { height: 'auto', opacity: 1 }

export function Warranty() {
  const toggle = useToggle()
  const id = useId()
  return (
    <Toggle.Provider value={toggle}>
      <div>
        <Toggle.Trigger aria-controls={toggle.on ? id : undefined}>Warranty</Toggle.Trigger>
        <AnimatePresence>
          {toggle.on && (
            <motion.div
              id={id}
              initial={CLOSED}
              animate={OPEN}
              exit={CLOSED}
              style={{ overflow: 'hidden' }}
            >
              <p style={{ margin: 0, padding: '0.75em 0.625em' }}>
                Every product is covered for two years.
              </p>
            </motion.div>
          )}
        </AnimatePresence>
      </div>
    </Toggle.Provider>
  )
}
