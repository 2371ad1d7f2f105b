import { useState } from 'react'
import { Switch } from 'toggle-kit'

export function Consent() {
  const [sent, setSent] = useState<FormDataEntryValue | null>('no')
  return (
    <form onChange={(event) => setSent(new FormData(event.currentTarget).get('share'))}>
      <Switch name="share" value="yes" offValue="no">
        Share usage data
      </Switch>
      <output>share={String(sent)}</output>
    </form>
  )
}
