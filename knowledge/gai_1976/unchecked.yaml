# Requirements that no roads table can settle. Every review lists them.
source: {document: gai-1976, clause: "2.3, 4.2, 5.2, 6.2", status: printed}
checks:
  - {clause: "2.3.6", name: {en: The profile does not simply follow the ground, ru: Продольный профиль не повторяет рельеф волнами}}
  - {clause: "2.3.7", name: {en: A side road does not continue the old line of a rebuilt road, ru: Примыкание не продолжает прежнее направление перестроенной дороги}}
  - {clause: "4.2.1", name: {en: Horizontal and vertical curves coincide where they can, ru: Кривые в плане и профиле по возможности совмещены}}
  - {clause: "4.2.3", name: {en: There are no ribbed edge strips or high kerbs, ru: Нет ребристых краевых полос и высоких бордюров}}
  - {clause: "4.2.5", name: {en: "A junction's layout is plain to drivers, and it is not on the inside of a curve", ru: "Планировка пересечения понятна водителю, и оно не лежит с внутренней стороны кривой"}}
  - {clause: "4.2.6", name: {en: "The layout, ramps and piers of interchanges", ru: "Схема, съезды и опоры пересечений в разных уровнях"}}
  - {clause: "4.2.8", name: {en: Footways and cycle paths on a shoulder are guarded; cycle paths have the due width and grade, ru: "Тротуары и велодорожки на обочине ограждены; ширина и уклон велодорожек в норме"}}
  - {clause: "4.2.9, 4.2.10", name: {en: The dimensions of parking areas and of bus platforms, ru: Размеры стоянок и посадочных площадок}}
  - {clause: "4.2.11", name: {en: "The place of barrier posts and lighting masts, barriers at interchanges, and police communications", ru: "Положение опор ограждений и освещения, ограждения на развязках, связь для ГАИ"}}
  - {clause: "4.2.12", name: {en: Signs and marking form a complete scheme, ru: Знаки и разметка образуют законченную схему}}
  - {clause: "5.2", name: {en: "Service points are well placed, and the design includes graphs of both coefficients", ru: "Объекты сервиса размещены правильно, в проекте есть графики обоих коэффициентов"}}
  - {clause: "6.2", name: {en: "The road is as designed, police posts have their areas, and it is accepted free of snow", ru: "Дорога соответствует проекту, у постов ГАИ есть площадки, приёмка идёт без снежного покрова"}}
