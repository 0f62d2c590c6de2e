format_version: 1
measures:
  animal_fence:
    name: {en: Fence out animals, ru: Устройство ограждений от животных}
    source: {document: Our order 17, clause: "4"}
    p: 0.4                   # the share of injury crashes that it prevents
    targets: [animal]        # tags of the crashes that it acts on; with none, all
    capital: repair          # maintenance, repair or reconstruction
    price: {unit: m, cost: 3000, upkeep: 30, life: 15}   # today's roubles; the index does not apply
alternatives:
  animals: [animal_fence, warning_signs]
rules:
  - id: own.animal-fence
    source: {document: Our order 17, clause: "4"}
    when: {animal_crashes: {at_least: 2}, settlement: false}
    propose: animal_fence
    because: {en: "{animal_crashes} animals were hit.", ru: "Наездов на животных: {animal_crashes}."}
