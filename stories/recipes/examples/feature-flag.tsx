import { Toggle, usePersistedToggle } from 'toggle-kit'

const useExpressCheckout = () => usePersistedToggle('flag:express-checkout', { storage: 'session' })

function Labs() {
  return (
    <Toggle.Provider value={useExpressCheckout()}>
      <Toggle.Switch>Try express checkout</Toggle.Switch>
    </Toggle.Provider>
  )
}

function Checkout() {
  const { on } = useExpressCheckout()
  return <button className="tk-button">{on ? 'Buy with one click' : 'Go to the basket'}</button>
}

export function Shop() {
  return (
    <div style={{ display: 'grid', justifyItems: 'start', gap: '1rem' }}>
      <Labs />
      <Checkout />
    </div>
  )
}
